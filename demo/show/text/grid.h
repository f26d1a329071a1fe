/* Cells of text in rows and columns. Row 0 is the heading, and column 0 the labels. */
#ifndef GRID_H
#define GRID_H

#include "text.h"

enum { FIGURE_LABEL_WIDTH = 28, FIGURE_WIDTH = 11 };

typedef struct Cell {
    size_t start; /* in `text` */
    const char *style;
} Cell;

/* Start with the columns set, and the rest zero. */
typedef struct Grid {
    size_t columns;
    bool of_figures; /* numbers are aligned right, and the columns have a minimum width */
    Cell *cells;
    size_t count, capacity;
    Buffer text;
} Grid;

/* Cells are added row by row. */
void grid_add(Grid *grid, const char *style, const char *text);
Grid grid_of_figures(const char *title, const Runs *runs); /* heading: one column for each run */
void grid_end_row(Grid *grid); /* fills the row with empty cells, or adds an empty row */
void grid_free(Grid *grid);

size_t grid_rows(const Grid *grid);
const char *grid_text(const Grid *grid, size_t row, size_t column);
size_t grid_width(const Grid *grid);

/* Prints the heading and the rows from `from` up to `to`, with an empty line after them (before
 * them, for figures). Columns that do not fit the view go below the others. */
void grid_print(const View *view, const Grid *grid, size_t from, size_t to);

/* Prints the whole grid, unless it has only a heading. Frees the grid. */
void grid_print_figures(const View *view, Grid *grid);

/* Prints the whole grid. Text that is too long for the last column goes on in the next line. */
void grid_print_wrapped(const View *view, const Grid *grid);

#endif
