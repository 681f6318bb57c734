export interface CommonOptions {
  /** The folder to work in, which also decides the project. Default: that of the process. */
  cwd?: string;
}

export {};
