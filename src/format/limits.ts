export const mebibyte = 1024 * 1024;

export const maxTextBytes = 16 * mebibyte;
export const maxEntries = 200_000;

/** Of each severity. Past this many errors the file is not a calendar with mistakes in it. */
export const maxDiagnostics = 1000;

/** Of a calendar with its media, whether in a bundle or in a folder. */
export const maxUnpackedBytes = 512 * mebibyte;
export const maxFiles = 2000;
/** Leaves room for what a ZIP adds to its files. */
export const maxBundleBytes = maxUnpackedBytes + 8 * mebibyte;

/** Of one entry. Parsing takes a few hundred bytes for each character, so a longer one is shown as plain text. */
export const maxMarkdownLength = 100_000;
