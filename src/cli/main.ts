import { codeOf, messageOf } from '../base/errors';
import { missingPackages, repairAdvice, somePackages } from '../base/packages';

async function main(args: string[]): Promise<void> {
  let program: typeof import('./program');
  try {
    program = await import('./program');
  } catch (error) {
    // The doctor has to work when the packages that it repairs do not.
    if (args[0] === 'doctor')
      return (await import('./doctor')).doctor({ fix: args.includes('--fix'), json: args.includes('--json') });
    throw new Error(
      `packages are missing or broken (${somePackages(missingPackages()) || messageOf(error)}). ${repairAdvice()}`,
    );
  }
  await program.run(args);
}

process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? process.exitCode : 2));

main(process.argv.slice(2)).catch((error: unknown) => {
  const advice = /MODULE_NOT_FOUND/.test(codeOf(error) ?? '') ? `. ${repairAdvice()}` : '';
  console.error(`kasi: ${messageOf(error).split('\n')[0]}${advice}`);
  process.exitCode = 2;
});
