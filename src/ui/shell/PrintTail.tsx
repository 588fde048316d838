import type { ReactNode } from 'react';
import { GridParameters } from '../grid/GridParameters';
import { useIsPrinting } from '../parts/hooks';

/** The grid's parameters, which a printed sheet adds to the first tab. */
export default function PrintTail(): ReactNode {
  return (
    useIsPrinting() && (
      <div className="results">
        <GridParameters />
      </div>
    )
  );
}
