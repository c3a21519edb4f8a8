// `build.ts` supplies this module while the command is bundled.

/** The page's code with its libraries and their licences, minified. */
export const script: string;
/** Its style sheet, minified. */
export const style: string;
