/* Lists and copies the files of a download: the folder that CLASS names, or was unpacked to. */
#ifndef CLERK_DOWNLOAD_H
#define CLERK_DOWNLOAD_H

#include "class.h"

/* Returns the paths in a folder, except those in `left_out` and clutter such as .DS_Store. */
Strings folder_entries(const char *folder, Strings left_out);

/* Like folder_entries, but it looks inside a single folder that only wraps the download. */
Strings download_entries(const char *folder, Strings left_out, bool is_from_archive);

/* Copies a submission's parts into the new folder `to`, under the names that they had. */
bool download_gather(const Submission *submission, const char *to);

#endif
