import type { ListField } from '../../project/form';

/** The field that names the system of a list, where that may be another than the project's. */
export function systemField(field: ListField): 'areaSystem' | 'controlSystem' | undefined {
  if (field === 'areaPoints') return 'areaSystem';
  return field === 'controlPairs' || field === 'controlMap' ? 'controlSystem' : undefined;
}
