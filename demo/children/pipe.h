/* What a child writes to its stdout, which is a pipe to the parent. Both ends are the same program,
 * so structs are sent as raw bytes. The Detail decides which part in brackets is sent, if any.
 *
 *    TAG_FRAME    Frame  [a count, that many Blocks, the text of DumpFreeList, '\0'] [Occupancy]
 *    ...
 *    TAG_SUMMARY  Summary
 */
#ifndef PIPE_H
#define PIPE_H

#include "../model/runs.h"
#include "heap.h"

enum { TAG_FRAME = 'F', TAG_SUMMARY = 'S' };

typedef struct Pipe {
    const Heap *heap;
    Detail detail;
    size_t columns; /* how many columns of the SVG picture have been sent */
} Pipe;

/* Sends as much of the frame as the detail asks for. */
void pipe_send(Pipe *pipe, Frame *frame);
void pipe_send_summary(const Summary *summary);

#endif
