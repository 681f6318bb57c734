export const SERVER_NAME = 'kasidit';

/** What the host calls the whole server in a rule. */
export const SERVER_RULE = `mcp__${SERVER_NAME}`;

/** The host splits a name at two underscores. */
export const servedName = (name: string): string => name.replace(/[^\w-]/g, '_').replace(/_{2,}/g, '_');

/** What the model, a contract and an approval call the tool. */
export const hostName = (name: string): string => `${SERVER_RULE}__${servedName(name)}`;
