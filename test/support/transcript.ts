/** Builds a transcript in the host's format. */
export class Transcript {
  rows: object[] = [];

  constructor(readonly cwd = '/app') {}

  private add(type: string, content: unknown, more: object = {}) {
    this.rows.push({
      type,
      uuid: `u${this.rows.length}`,
      cwd: this.cwd,
      isSidechain: false,
      message: { role: type, content },
      ...more,
    });
    return this;
  }

  user(text: string, more: object = {}) {
    return this.add('user', text, more);
  }

  say(text: string) {
    return this.add('assistant', [{ type: 'text', text }]);
  }

  tool(name: string, input: object, toolUseResult: unknown, error?: string) {
    const id = `t${this.rows.length}`;
    this.add('assistant', [{ type: 'tool_use', id, name, input }]);
    return this.add(
      'user',
      [{ type: 'tool_result', tool_use_id: id, content: error ?? '', is_error: Boolean(error) }],
      { toolUseResult },
    );
  }

  shell(command: string, stdout = '', exit = 0) {
    return this.tool('Bash', { command }, { stdout }, exit ? `Exit code ${exit}\n${stdout}` : undefined);
  }

  read(file_path: string, content: string, startLine = 1, totalLines = content.split('\n').length) {
    return this.tool(
      'Read',
      { file_path },
      { file: { content, startLine, numLines: content.split('\n').length, totalLines } },
    );
  }

  edit(file_path: string, lines = ['-old()', '+changed()'], start = 1) {
    return this.tool('Edit', { file_path }, { structuredPatch: [{ oldStart: start, newStart: start, lines }] });
  }

  toString() {
    return this.rows.map((row) => `${JSON.stringify(row)}\n`).join('');
  }
}
