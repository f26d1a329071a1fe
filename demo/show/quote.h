/* Users' text in JSON, where it stays text. */
#ifndef QUOTE_H
#define QUOTE_H

#include "../base/util.h"

/* Prints a JSON string. One that goes `in_page` cannot end the script element around it. */
void quote_json(const char *text, size_t length, bool in_page);

/* Prints ,"key":"text" for a page. */
void quote_member(const char *key, const char *text);
void quote_buffer(const char *key, Buffer text); /* and frees it */

#endif
