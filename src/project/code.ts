import { gridCode } from '../core/planning/grid-code';
import type { Project } from './evaluate';

/** The code of a project's grid. */
export const projectCode = ({ scale, grid }: Pick<Project, 'scale' | 'grid'>): string =>
  gridCode(scale.site.system, grid.definition);
