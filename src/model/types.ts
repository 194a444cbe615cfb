/** A value that survives `JSON.stringify`. */
export type Json = string | number | boolean | null | readonly Json[] | Params;

/** What an entry carries to URLs and storage. */
export interface Params {
  readonly [name: string]: Json | undefined;
}

/** The routes of an untyped navigator: any name, any params. */
export type AnyRoutes = Record<string, Params>;

export type Name<Routes> = keyof Routes & string;
type NoParams = Record<string, never>;
type ParamsOf<Declared> = [Declared] extends [void] ? NoParams : NonNullable<Declared>;

/** One item of the path. */
export type Entry<Routes = AnyRoutes> = {
  [N in Name<Routes>]: {
    /** Unique on the path, and stable for as long as the entry is on it. */
    readonly key: string;
    readonly name: N;
    readonly params: Readonly<ParamsOf<Routes[N]>>;
    /** Any live object. It is never serialised. */
    readonly model?: unknown;
  };
}[Name<Routes>];

interface Described<N> {
  readonly name: N;
  readonly key?: string;
  readonly model?: unknown;
}

/** What serves where an entry is wanted. A bare name does if the route needs no params. */
export type EntryInput<Routes = AnyRoutes> = {
  [N in Name<Routes>]: NoParams extends ParamsOf<Routes[N]>
    ? N | (Described<N> & { readonly params?: ParamsOf<Routes[N]> })
    : Described<N> & { readonly params: ParamsOf<Routes[N]> };
}[Name<Routes>];

/** Some of the params of any one route, each of which may be `null`. */
export type ParamChanges<Routes = AnyRoutes> = {
  [N in Name<Routes>]: {
    readonly [P in keyof ParamsOf<Routes[N]>]?: ParamsOf<Routes[N]>[P] | null | undefined;
  };
}[Name<Routes>];

/** The entries above the root. */
export type Path<Routes = AnyRoutes> = readonly Entry<Routes>[];

export interface ChangeOptions {
  /** A transition's name, or its definition. */
  readonly transition?: string | object;
  readonly animate?: boolean;
  /** The `match` of the `<matched-source>` to zoom from, or the element itself. */
  readonly source?: string | object;
}

/** What asked for a change. `restore` is a URL, storage or a snapshot that the stack opens with. */
export type Cause = 'link' | 'code' | 'gesture' | 'history' | 'restore';

/** Allows a change (`true` or nothing), refuses it (`false`), or returns a path to go to instead. */
export type Guard<Routes = AnyRoutes> = (change: {
  readonly from: Path<Routes>;
  readonly to: Path<Routes>;
  readonly cause: Cause;
}) => Verdict<Routes> | PromiseLike<Verdict<Routes>>;

type Verdict<Routes> = boolean | void | readonly EntryInput<Routes>[];

export interface Snapshot {
  readonly version: 1;
  readonly root?: { readonly name: string; readonly params: Params };
  readonly path: readonly { readonly name: string; readonly params: Params }[];
}

export type Predicate<Routes> = (entry: Entry<Routes>, index: number) => boolean;

/**
 * A stack as plain data. Each change resolves `true` once the screens have come to rest, and
 * `false` if nothing changed or it was rolled back. The functions need no `this`.
 */
export interface Navigator<Routes = AnyRoutes> {
  readonly path: Path<Routes>;
  readonly top: Entry<Routes> | undefined;
  push: (
    entries: EntryInput<Routes> | readonly EntryInput<Routes>[],
    options?: ChangeOptions,
  ) => Promise<boolean>;
  pop: (options?: ChangeOptions & { count?: number; result?: unknown }) => Promise<boolean>;
  popToRoot: (options?: ChangeOptions) => Promise<boolean>;
  /** Pops to the last match. With an index, the option `name` must match too. */
  popTo: (
    target: Name<Routes> | number | Predicate<Routes>,
    options?: ChangeOptions & { name?: Name<Routes> },
  ) => Promise<boolean>;
  popToFirst: (
    target: Name<Routes> | Predicate<Routes>,
    options?: ChangeOptions,
  ) => Promise<boolean>;
  replace: (
    entry: EntryInput<Routes>,
    options?: ChangeOptions & { at?: number },
  ) => Promise<boolean>;
  setPath: (entries: readonly EntryInput<Routes>[], options?: ChangeOptions) => Promise<boolean>;
  /** Merges params into the top entry, or the one `at` an index, and keeps its screen. `null` removes one. */
  setParams: (params: ParamChanges<Routes>, options?: { at?: number }) => Promise<boolean>;
  setRoot: (entry: EntryInput<Routes>, options?: ChangeOptions) => Promise<boolean>;
  /** Closes the nearest sheet or cover. With no stack to say which that is, it pops the top. */
  dismiss: (options?: ChangeOptions & { result?: unknown }) => Promise<boolean>;
  pushForResult: <Result = unknown>(
    entry: EntryInput<Routes>,
    options?: ChangeOptions,
  ) => Promise<Result | undefined>;
  withoutAnimation: <T>(changes: () => T) => T;
  guard: (guard: Guard<Routes>) => () => void;
  subscribe: (listener: (path: Path<Routes>) => void) => () => void;
  toJSON: () => Snapshot;
  restore: (snapshot: Snapshot, options?: ChangeOptions) => Promise<boolean>;
}
