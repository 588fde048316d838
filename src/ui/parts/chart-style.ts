/** What every chart's axes and lines have in common. */
export const AXIS = {
  type: 'number',
  stroke: 'var(--muted)',
  tick: { fontSize: 12, fill: 'var(--muted)' },
} as const;
export const LINE = {
  dot: false,
  activeDot: false,
  isAnimationActive: false,
  strokeWidth: 1.3,
  legendType: 'plainline',
} as const;
