export const mebibyte = 1024 * 1024;

export const maxTextBytes = 16 * mebibyte;
export const maxEntries = 200_000;

/** Of each severity. Past this many errors the file is not a calendar with mistakes in it. */
export const maxDiagnostics = 1000;
