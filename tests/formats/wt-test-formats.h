/* Reading text and comparing the result, for the tests and the fuzzer. */

#pragma once

#include "formats/wt-formats.h"

/* Starts a test program in the locale of its environment. If WAVETREE_DECIMAL_COMMA is set, that
 * locale must write decimals with a comma. */
void wt_test_init (int *argc, char ***argv);

/* A file of tests/formats/samples. */
GBytes *wt_test_load_sample (const char *name);

/* These read traffic onto @target, or a network if it is NULL. The first two must succeed. */
WtImport *wt_test_read (const WtNetwork *target,
                        const char *name,
                        const char *text,
                        const WtImportOptions *options);
WtImport *
wt_test_read_sample (const WtNetwork *target, const char *name, const WtImportOptions *options);
WtImport *wt_test_try (const WtNetwork *target,
                       const char *name,
                       GBytes *bytes,
                       const WtImportOptions *options,
                       GError **error);

/* "A, B | A-B 40.5, B~C | A>B x2": the nodes, the lit and dark links with km, and the requests. */
char *wt_test_summarise (const WtNetwork *network);

/* Checks that the network is written as a document that opens, and is then the same. */
void wt_test_assert_reopens (const WtNetwork *network);

/* @pattern is a glob. */
void wt_test_assert_matches (const char *text, const char *pattern);

/* A text, and what reading it gives: a summary, or after "!" a glob for the error. */
typedef struct
{
  const char *text;
  const char *outcome;
  WtImportOptions options;
} WtTestCase;

/* For traffic, only the requests of the summary are compared. */
void wt_test_run_cases (const WtNetwork *target,
                        const char *name,
                        const WtTestCase *cases,
                        guint n_cases);
void wt_test_check_outcome (const WtNetwork *target,
                            const char *name,
                            GBytes *bytes,
                            const WtImportOptions *options,
                            const char *outcome);
void wt_test_assert_summary (const WtImport *import, const char *expected);

/* The same for JSON that is written with single quotes. */
void wt_test_run_json_cases (const WtNetwork *target, const WtTestCase *cases, guint n_cases);

/* A ZIP archive. @members has the name and then the text of each, and ends with NULL. */
GBytes *wt_test_zip (const char *const *members);

/* An ODS workbook. Each sheet is a name, and then rows with commas between their cells. */
GBytes *wt_test_workbook (const char *const *sheets);

/* Reads JSON that is written with apostrophes for quotes. */
WtImport *wt_test_read_json (const WtNetwork *target, const char *text);
