/** Set by the build from package.json. */
declare const SITEGRID_VERSION: string;

export const VERSION: string = SITEGRID_VERSION;
