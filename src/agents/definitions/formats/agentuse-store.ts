import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { KasiError } from '../../../base/errors';
import { asList, asNumber, asObject, type Json, parseObject } from '../../../base/json';
import { rewriteText } from '../../../base/rewrite';
import { MB, readText } from '../../../base/text';
import { confined } from '../../../base/write';
import type { Schema } from '../model';
import type { OwnTool } from '../own-tools';

const STORE_LIMIT = 8 * MB;

const TEXT = { type: 'string' };
const COUNT = { type: 'integer', minimum: 0 };
const FILTERS = { type: TEXT, status: TEXT, parentId: TEXT };
const FIELDS = { ...FILTERS, title: TEXT, tags: { type: 'array', items: TEXT }, data: { type: 'object' } };

/** AgentUse's own file, so that both runtimes see the same items. */
class ItemFile {
  constructor(
    private readonly root: string,
    private readonly name: string,
  ) {}

  private get path(): string {
    return confined(this.root, join(this.root, '.agentuse', 'store', this.name, 'items.json'));
  }

  private itemsIn(text: string): Json[] {
    const items = text.trim() ? parseObject(text)?.items : [];
    if (!Array.isArray(items)) throw new KasiError(`${this.path}: not JSON with a list of items. Mend or delete it.`);
    return items.map(asObject);
  }

  read(): Json[] {
    return this.itemsIn(readText(this.path, STORE_LIMIT) ?? '');
  }

  change(edit: (items: Json[]) => Json[]): void {
    const rewritten = (text: string): string => {
      const next = `${JSON.stringify({ version: 1, items: edit(this.itemsIn(text)) }, null, 2)}\n`;
      if (Buffer.byteLength(next) > STORE_LIMIT) throw new KasiError('the store would pass 8 MB. Delete some items.');
      return next;
    };
    rewriteText(this.path, rewritten, STORE_LIMIT);
  }
}

function itemOf(items: Json[], id: unknown): Json {
  const item = items.find((one) => one.id === id);
  if (!item) throw new KasiError(`the store has no item ${String(id)}.`);
  return item;
}

function listed(items: Json[], { tag, limit, offset, ...wanted }: Json): Json[] {
  const matching = items.filter(
    (item) =>
      Object.entries(wanted).every(([field, value]) => item[field] === value) &&
      (tag === undefined || asList(item.tags).includes(tag)),
  );
  return matching
    .reverse()
    .slice(asNumber(offset))
    .slice(0, asNumber(limit) || undefined);
}

export const isStoreName = (name: string): boolean => /^[^./\\][^/\\]{0,200}$/.test(name);

/** The tools of an agent that has a `store`. */
export function storeTools(root: string, store: string, agent: string): OwnTool[] {
  const file = new ItemFile(root, store);
  const tool = (
    verb: string,
    does: string,
    properties: Schema,
    required: string[],
    act: (input: Json) => Json,
  ): OwnTool => ({
    kind: 'function',
    name: `store_${verb}`,
    description: `${does} The store "${store}" lasts between runs.`,
    inputSchema: { type: 'object', properties, required, additionalProperties: false },
    run: (input) => ({ success: true, ...act(asObject(input)) }),
  });
  const now = (): string => new Date().toISOString();
  return [
    tool('create', 'Adds an item.', FIELDS, ['data'], (fields) => {
      const item = { id: randomUUID(), createdAt: now(), updatedAt: now(), ...fields, createdBy: agent };
      file.change((items) => [...items, item]);
      return { item };
    }),
    tool('get', 'Gives one item.', { id: TEXT }, ['id'], ({ id }) => ({ item: itemOf(file.read(), id) })),
    tool('update', "Sets an item's fields, and adds to its data.", { id: TEXT, ...FIELDS }, ['id'], (fields) => {
      let item: Json = {};
      file.change((items) => {
        const old = itemOf(items, fields.id);
        item = { ...old, ...fields, data: { ...asObject(old.data), ...asObject(fields.data) }, updatedAt: now() };
        return items.with(items.indexOf(old), item);
      });
      return { item };
    }),
    tool('delete', 'Removes an item.', { id: TEXT }, ['id'], ({ id }) => {
      file.change((items) => items.toSpliced(items.indexOf(itemOf(items, id)), 1));
      return { id };
    }),
    tool('list', 'Gives items, newest first.', { ...FILTERS, tag: TEXT, limit: COUNT, offset: COUNT }, [], (query) => {
      const items = listed(file.read(), query);
      return { count: items.length, items };
    }),
  ];
}
