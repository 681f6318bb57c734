/** True in a command that the model runs through the Bash tool. */
export const insideHost = (): boolean => process.env.CLAUDECODE === '1';
