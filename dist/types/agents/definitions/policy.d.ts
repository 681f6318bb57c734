/** These names and the rules' are Betty's, since scripts match on them. */
export interface PolicyResult {
  success: boolean;
  manifest_type: ManifestType | 'unknown';
  violations: { field: string; rule: string; message: string; severity: 'error' }[];
  violation_count: number;
  message: string;
}

type ManifestType = 'skill' | 'agent';
export {};
