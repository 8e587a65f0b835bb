/** Equal to package.json's, which a test checks. */
export const OWN_VERSION = '0.1.0';
