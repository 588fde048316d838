/** What can be wrong with a point cloud, and what is worth saying. */

export type CloudFault = 'header' | 'scale' | 'records' | 'chunks' | 'count';

export interface CloudRefusals {
  cloudCutOff: { size: number; needed: number | null };
  brokenCloud: { cause: CloudFault; at: number };
  cloudVersion: { version: string; pointFormat: number };
  cloudCompression: object;
  emptyCloud: object;
  cloudTooWide: { distance: number };
  /** Null for the cloud as a whole. */
  cloudOutside: { point: number | null };
}

export interface CloudRemarks {
  cloudUnpacked: object;
  cloudIndexDropped: object;
  cloudNormals: { names: readonly string[] };
  cloudStrays: { distance: number };
  cloudUnnamedSystem: { name: string };
  cloudInMetres: object;
}

declare module '../../text/refusal' {
  interface RefusalFacts extends CloudRefusals {}
}

declare module '../remarks' {
  interface RemarkFacts extends CloudRemarks {}
}
