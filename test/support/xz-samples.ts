const fromBase64 = (text: string) => Buffer.from(text, 'base64');

/** "p cnf 3 2\n1 -2 0\n", packed with `xz -9`. */
export const XZ_FIRST = fromBase64(
  '/Td6WFoAAATm1rRGAgAhARwAAAAQz1jMAQAQcCBjbmYgMyAyCjEgLTIgMAoAAAAA/kZRSdJeG7kAASkRMgpwDh+2830BAAAAAARZWg==',
);

/** "2 3 0\n" */
export const XZ_SECOND = fromBase64(
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAFMiAzIDAKAAAAYldRDAy40AQAAR4GwS+kHR+2830BAAAAAARZWg==',
);

/** The first text, in two blocks with a SHA-256 check. */
export const XZ_SHA256_FIRST = fromBase64(
  '/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQAJcCBjbmYgMyAyCgAAAJxvFbHNSvOaxgmfd5737rHbPcYsd3FylqdmdBhOKLVRAgAhARYAAAB0L+WjAQAGMSAtMiAwCgAA+xPtzfo2nCDZuuSoMhTKagiyJ2bFPIN5QVLRJknFCBwAAjoKNwcAALckX3W26d8cAgAAAAAKWVo=',
);

/** The second text and 200,000 spaces, with a SHA-256 check. */
export const XZ_SHA256_SECOND = fromBase64(
  '/Td6WFoAAArh+wyhAgAhARYAAAB0L+Wj4w1FAGhdABkIAspG7kPUspaOg2Je5N/5WJE/J6rp1fUl4HNSdTv5nWN737dGfMKhr8ezoBH+Q6zyDRQ29anS308SGpsZBCkeXhVI1oun55m4arEFcdhLrjTGSZQUV/yidOxSkrKPYNKDaIN8F2cAAIV65edo6YULvk3FIAkVwxXp15ui09y6xfWj4I4X2ZusAAGcAcaaDACl6IabtunfHAIAAAAAClla',
);

/** "1 0\n", with a delta filter. */
export const XZ_DELTA = fromBase64(
  '/Td6WFoAAATm1rRGAgEDAQAhARZ5IMTuAQADMe8Q2gDGAiOy3BQ0ZgABHARvLJzBH7bzfQEAAAAABFla',
);
