#include "snapshot.h"

#include <stdlib.h>
#include <string.h>

void snapshot_parse(Snapshot *snapshot, uintptr_t origin) {
    snapshot->count = 0;
    for (char *at = strchr(snapshot->text, '\n'); at != NULL && at[1] != '\0';
         at = strchr(at, '\n')) {
        Row row;
        row.offset = (uint32_t)(strtoull(at + 1, &at, 0) - origin);
        row.size = (uint32_t)strtoul(at, &at, 10);
        row.is_free = at[strspn(at, " ")] == 'F';
        snapshot->rows =
            reserve(snapshot->rows, &snapshot->capacity, snapshot->count + 1, sizeof row);
        snapshot->rows[snapshot->count++] = row;
    }
}

const Row *snapshot_row_at(const Snapshot *snapshot, uint32_t offset) {
    const Row *row = snapshot->rows;
    while (row + 1 < snapshot->rows + snapshot->count && row[1].offset <= offset)
        row++;
    return row;
}

void snapshot_free(Snapshot *snapshot) {
    free(snapshot->text);
    free(snapshot->rows);
}
