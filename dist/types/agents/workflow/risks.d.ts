/** Something that needs the user's trust, and the code or settings behind it. */
export interface Risk {
  what: string;
  text?: string;
}

export {};
