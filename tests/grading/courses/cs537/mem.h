/* The header that the course hands out. */
#ifndef COURSE_MEM_H
#define COURSE_MEM_H

enum { BESTFIT, WORSTFIT, FIRSTFIT };
enum { E_NO_SPACE = 1, E_CORRUPT_FREESPACE, E_PADDING_OVERWRITTEN, E_BAD_ARGS, E_BAD_POINTER };
extern int m_error;

int Mem_Init(int size);
void *Mem_Alloc(int size, int style);
int Mem_Free(void *ptr);
void Mem_Dump(void);

#endif
