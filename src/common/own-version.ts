/** Equal to package.json's, which a test checks. */
export const OWN_VERSION = '1.0.0';
