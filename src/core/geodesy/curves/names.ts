export const CURVE_NAMES = ['geodesic', 'great-ellipse', 'normal-section', 'alignment', 'rhumb'] as const;
export type CurveName = (typeof CURVE_NAMES)[number];
