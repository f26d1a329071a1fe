/* The words that mean the same, in any letter case. A rule of the grammar names one of these rows.
 * A statement's first word is in the table of statement.c. */
#ifndef SYNONYMS_H
#define SYNONYMS_H

/* The order matters in these four lists: a row's position decides what its words stand for. */
#define SIZE_UNITS                                                                                 \
    "b byte bytes", "k kb kib kbyte kbytes kilobyte kilobytes",                                    \
        "m mb mib mbyte mbytes megabyte megabytes", "g gb gib gbyte gbytes gigabyte gigabytes",    \
        "t tb tib tbyte tbytes terabyte terabytes"
#define TIME_UNITS                                                                                 \
    "ms msec millisecond milliseconds", "s sec secs second seconds", "min mins minute minutes",    \
        "h hr hrs hour hours"
#define STRATEGY_NAMES                                                                             \
    "0 best bf best-fit best_fit bestfit", "1 worst wf worst-fit worst_fit worstfit",              \
        "2 first ff first-fit first_fit firstfit", "3 next nf next-fit next_fit nextfit"
#define ORDER_NAMES /* ours, and those of OSTEP's malloc.py */                                     \
    "address addrsort", "lifo insert-front", "fifo insert-back", "size sizesort+",                 \
        "size-desc sizesort-"

#define EQUALS "= :"
#define JOB "job process"
#define NUMBERED_THINGS JOB " program hole block partition"
#define ROMAN_NUMBERS "i ii iii iv v vi vii viii ix x xi xii"
#define NEEDS "need needs needing require requires requiring"
#define ASKS                                                                                       \
    NEEDS " requests requesting requested request asks wants allocates arrives arriving enters "   \
          "comes starts malloc"
#define ENDS                                                                                       \
    "terminates terminated finishes finished completes completed ends exits departs done "         \
    "releases released frees freed returns"
#define FREE_BLOCK "hole free unused empty available"
#define NAMELESS_BLOCK "used allocated occupied"
#define NOT_JOBS "marks points page total answer"
#define FOREIGN_ANDS "y e et und ve dan va và и 和 与 及"

/* Words that the grammar skips in a request or in a list. */
#define REQUEST_FILLERS                                                                            \
    "a an and of size sized memory with is has block space in words units runs running"
#define LIST_FILLERS "and of in that this order respectively size sizes are"
#define BOOK_FILLERS "is each words units"

#endif
