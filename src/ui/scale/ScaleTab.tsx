import type { ReactNode } from 'react';
import { Layout } from '../parts/Layout';
import { ScaleForm } from './ScaleForm';
import { ScaleResults } from './ScaleResults';

export function ScaleTab(): ReactNode {
  return (
    <Layout inputs={<ScaleForm />}>
      <ScaleResults />
    </Layout>
  );
}
