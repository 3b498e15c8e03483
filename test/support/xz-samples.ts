const fromBase64 = (text: string) => Buffer.from(text, 'base64');

/** "p cnf 3 2\n1 -2 0\n", packed with `xz -9`. */
export const XZ_FIRST = fromBase64(
  '/Td6WFoAAATm1rRGAgAhARwAAAAQz1jMAQAQcCBjbmYgMyAyCjEgLTIgMAoAAAAA/kZRSdJeG7kAASkRMgpwDh+2830BAAAAAARZWg==',
);

/** "2 3 0\n" */
export const XZ_SECOND = fromBase64(
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAFMiAzIDAKAAAAYldRDAy40AQAAR4GwS+kHR+2830BAAAAAARZWg==',
);

/** "1 0\n", with a SHA-256 check. */
export const XZ_SHA256 = fromBase64(
  '/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQADMSAwCgD0qK6OdN37iWolbeTjCZkR3KpqkwJZFxOJgGmwvNbj1wABNATFgsGcGJtLmgEAAAAAClla',
);
