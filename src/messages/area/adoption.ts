/** What else changes when a grid is adopted. */
import type { AngleUnit } from '../../core/geodesy/angles';
import type { Adoption } from '../../tasks/area/adopt';
import { figures } from '../figures';
import { translated, type Language } from '../language';

const words = translated(
  {
    kept: 'Achsrichtung und Nullpunktanpassung bleiben erhalten.',
    angle: (angle: string) =>
      `Der Drehwinkel beträgt dafür jetzt ${angle}, weil Gitternord in beiden Systemen verschieden ist.`,
    dropped:
      'Die bisherige Drehung und Verschiebung entfallen: Achsen und Nullpunkt sind die des neuen Systems, alle lokalen Koordinaten ändern sich.',
    restored: 'Drehung und Nullpunktanpassung, die im Projekt noch eingetragen sind, gelten damit wieder.',
    projected:
      'Achsen und Nullpunkt sind jetzt die der Abbildung; der Schwerpunkt liegt nicht mehr bei (0, 0).',
    agreed: 'Der vereinbarte Projektmaßstab bleibt eingetragen, geht in dieses System aber nicht ein.',
  },
  {
    kept: 'The direction of the axes and the offset are kept.',
    angle: (angle) =>
      `The rotation is now ${angle} for that, since grid north differs between the two grids.`,
    dropped:
      'The former rotation and offset no longer apply: axes and origin are the new grid’s own, and all local coordinates change.',
    restored: 'The rotation and offset that the project still holds apply again.',
    projected: 'Axes and origin are now the projection’s own; the centroid is no longer at (0, 0).',
    agreed: 'The agreed project scale stays in the project, but this grid does not use it.',
  },
);

export function adoptionNotes(
  { placement, leavesAgreedScale }: Adoption,
  unit: AngleUnit,
  language: Language,
): string[] {
  const t = words[language];
  const rotation = placement?.kind === 'kept' ? placement.rotation : null;
  return [
    ...(placement ? [t[placement.kind]] : []),
    ...(rotation === null
      ? []
      : [t.angle(figures[language].withUnit(rotation, unit === 'gon' ? unit : '°'))]),
    ...(leavesAgreedScale ? [t.agreed] : []),
  ];
}
