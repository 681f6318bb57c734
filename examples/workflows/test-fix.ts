// Runs the project's tests and, while they fail, has a model fix the code: three times at most.
// The model has no shell, so only a real run of the tests ends the loop.
//   kasi run test-fix.ts --input "The rounding in src/cart.js is the likely cause"
export default {
  id: 'test-fix',
  displayName: 'Test-fix loop',
  model: 'anthropic/claude-sonnet-4-5-20250929',
  toolNames: ['read_files', 'code_search', 'find_files', 'str_replace'],
  systemPrompt: [
    'You fix failing tests. Read the failure and the code that it names, find the cause, and make the smallest change.',
    'Change a test only if it is plainly wrong, and then say so. Never skip, weaken or delete one.',
    'You cannot run the tests: they are run for you afterwards. End with the cause and what you changed.',
  ].join('\n'),

  handleSteps: function* () {
    const attempts = 3;
    // The command is fixed here and never taken from the input, so that trusting this file trusts no other.
    const commands = {
      'package.json': 'npm test',
      'pyproject.toml': 'python3 -m pytest -q',
      'go.mod': 'go test ./...',
      'Cargo.toml': 'cargo test',
      'composer.json': 'vendor/bin/phpunit',
    };
    const manifests = yield { toolName: 'read_files', input: { paths: Object.keys(commands) }, includeToolCall: false };
    const command = commands[manifests.toolResult[0].value.find((file) => file.content)?.path];
    if (!command) throw new Error('no test command is known for this folder');

    for (let fixes = 0; ; fixes++) {
      const run = yield { toolName: 'run_terminal_command', input: { command }, includeToolCall: false };
      const { exitCode, stdout, stderr } = run.toolResult[0].value;
      if (exitCode === 0) return;
      if (fixes === attempts) throw new Error(`${command} still fails after ${attempts} fixes`);
      const content = `${command} failed:\n${stdout.slice(-8000)}\n${stderr.slice(-4000)}`;
      yield { toolName: 'add_message', input: { role: 'user', content } };
      yield 'STEP_ALL';
    }
  },
};
