/* Files and folders. A function that fails returns false or NULL, and sets errno. */
#ifndef CLERK_FILES_H
#define CLERK_FILES_H

#include "text.h"

#include <stdio.h>

typedef enum FileKind { NO_FILE, PLAIN_FILE, FOLDER, LINK_OR_DEVICE } FileKind;

FileKind kind_of(const char *path); /* a link is not followed */
bool leads_to_folder(const char *path);
bool is_same_file(const char *a, const char *b); /* either may be NULL */

const char *path_in(const char *folder, const char *name);
const char *name_of(const char *path);
const char *folder_of(const char *path);

/* Returns the absolute path, with all links resolved. Its last parts need not exist yet. */
const char *real_path(const char *path);

/* The names in a folder, sorted. */
bool list_folder(const char *folder, Strings *names);

/* Makes the folders of `path` under `root`. None of them may be a link. */
bool make_folders(const char *root, const char *path);

/* Opens a file that must not exist yet. */
FILE *create_file(const char *path, bool is_program);
bool close_file(FILE *file);

bool read_file(const char *path, Buffer *bytes);
bool write_file(const char *path, Buffer bytes);

/* These add a file, or the names and files in a folder, to the running checksum `*hash`. */
bool hash_file(const char *path, uint64_t *hash);
bool hash_folder(const char *folder, uint64_t *hash);

/* `to` must not exist yet. copy_tree replaces each link or device by a link that leads nowhere. */
bool copy_file(const char *from, const char *to);
bool copy_tree(const char *from, const char *to);
bool make_dead_link(const char *path);

#endif
