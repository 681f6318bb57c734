export const EDIT_TOOLS = ['Edit', 'MultiEdit', 'Write', 'NotebookEdit'];

/** The host's tools that act on the world or read from it. */
export const HOST_TOOLS = [
  'Read',
  'Grep',
  'Glob',
  ...EDIT_TOOLS,
  'Bash',
  'PowerShell',
  'WebFetch',
  'WebSearch',
  'Agent',
  'Task',
  'Skill',
  'Monitor',
  'Workflow',
  'LSP',
];

/** They only keep the model's own notes, or talk to the user. */
export const isBookkeeping = (tool: string): boolean =>
  /^(?:Todo\w+|Task(?:Create|Update|List|Get|Output)|\w+PlanMode|AskUserQuestion|ToolSearch|StructuredOutput)$/.test(
    tool,
  );
