/** What every storage plugin must offer. */
export interface Storage {
  readonly name: string;
  put(key: string | number, value: string, options?: { overwrite?: boolean }): Promise<boolean>;
  get(key: string | number): Promise<string | undefined>;
  close?(): Promise<void>;
}
