import type { Form } from './form';

/** Whether the guide's method runs with a scale that was chosen for an area, in place of the project scale. */
export function hasConstantScale({ method, constantScale }: Pick<Form, 'method' | 'constantScale'>): boolean {
  return method === 'bfr' && constantScale.trim() !== '';
}
