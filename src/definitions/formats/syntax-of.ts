import { copyTree, type Syntax } from '../../codemap/extract/syntax';

/** Source code as a tree, without running it. Undefined if it takes too long to parse. */
export async function syntaxOf(path: string, text: string): Promise<Syntax | undefined> {
  const { parseSource } = await import('../../codemap/parser');
  const tree = await parseSource(path, text);
  if (!tree) return undefined;
  try {
    return copyTree(tree, text).root;
  } finally {
    tree.delete();
  }
}
