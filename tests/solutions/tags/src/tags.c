#include <tags.h>

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

int InitMyMalloc(int size) {
    if (size <= 0 || heap != NULL)
        return -1;
    const size_t page = (size_t)getpagesize();
    const size_t bytes = ((size_t)size + sizeof *heap + page - 1) / page * page;
    char *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
    if (memory == MAP_FAILED)
        return -1;
    heap = (struct Heap *)memory;
    heap->end = (Tag *)(memory + bytes);
    heap->rover = &heap->first;
    heap->first.bytes = (unsigned)(bytes - offsetof(struct Heap, first));
    return 0;
}

static int is_better(const Tag *tag, const Tag *chosen, Strategy strategy) {
    return strategy == Best    ? tag->bytes <= chosen->bytes
           : strategy == Worst ? tag->bytes >= chosen->bytes
                               : strategy == Next && chosen <= heap->rover && tag > heap->rover;
}

void *MyMalloc(size_t size, Strategy strategy) {
    printf("MyMalloc(%zu)\n", size);
    if (heap == NULL || size == 0 || size > 1 << 30 || strategy > Next)
        return NULL;
    const unsigned bytes = (unsigned)(size + sizeof(Tag) + 63) / 64 * 64;
    Tag *chosen = NULL;
    for (Tag *tag = &heap->first; tag < heap->end; tag = AFTER(tag))
        if (!tag->full && tag->bytes >= bytes && (!chosen || is_better(tag, chosen, strategy)))
            chosen = tag;
    if (chosen == NULL)
        return NULL;
    if (chosen->bytes >= bytes + 64) {
        chosen->bytes -= bytes;
        chosen = AFTER(chosen);
        chosen->bytes = bytes;
    }
    chosen->full = 1;
    heap->rover = chosen;
    return chosen + 1;
}

int MyFree(void *ptr) {
    int result = -1;
    fprintf(stderr, "MyFree(%p)\n", ptr);
    for (Tag *tag = &heap->first; tag < heap->end; tag = AFTER(tag))
        if (tag + 1 == ptr && tag->full)
            tag->full = result = 0;
    for (Tag *tag = &heap->first; tag < heap->end; tag = AFTER(tag))
        while (!tag->full && AFTER(tag) < heap->end && !AFTER(tag)->full)
            tag->bytes += AFTER(tag)->bytes;
    return result;
}
