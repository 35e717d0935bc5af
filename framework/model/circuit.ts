import { checkOptions, show } from "../kernel/errors.js";
import { objectList } from "../kernel/object-list.js";
import { InputCell, type Net, Reaction, type Reader, readerOf, Tracker, Wire } from "./net.js";
import type { EdgeOptions, ModelParts, PipelineOptions, RegisterOptions, StorageOptions } from "./parts.js";
import { LevelWatcher, Storage, STORAGE_OPTIONS } from "./storage.js";

const ROUNDS_TO_SETTLE = 1000;

/** Everything that happens on one edge of one clock. */
class Domain extends Reaction {
  readonly storages: Storage<unknown>[] = [];
  readonly actions: (() => void)[] = [];
  private readonly clock: Net<bigint | boolean>;
  private readonly activeLevel: boolean;
  private readonly fired: Domain[];
  /** Unknown until the first look, because the level at power-up is no edge. */
  private level: boolean | undefined = undefined;

  constructor(tracker: Tracker, queue: Reaction[], fired: Domain[], { clock, edge }: EdgeOptions) {
    super(tracker, queue);
    this.fired = fired;
    this.clock = clock;
    this.activeLevel = edge !== "falling";
  }

  takeLevel(level: boolean): void {
    if (this.level === undefined) return;
    if (level === this.activeLevel && this.level !== level) this.fired.push(this);
    this.level = level;
  }

  protected react(): void {
    const { clock } = this;
    // An input calls `takeLevel` by itself, which spares the commonest change of all a trip through the queue.
    const isInput = clock instanceof InputCell;
    if (isInput && this.level === undefined) clock.clocked.push(this);
    const level = Boolean(isInput ? clock.current : clock.value);
    this.level ??= level;
    this.takeLevel(level);
  }
}

/** The registers and wires of one instance of a model. */
export class Circuit {
  readonly tracker = new Tracker();
  /** All that must be recomputed when state changes where no net can see it. */
  readonly readers: Reader[] = [];
  private readonly domains = { rising: new Map<unknown, Domain>(), falling: new Map<unknown, Domain>() };
  private readonly reactions = objectList<Reaction>();
  private readonly fired = objectList<Domain>();
  private readonly commits = objectList<Storage<unknown>>();

  readonly parts: ModelParts = {
    wire: <T>(formula: () => T): Net<T> => this.add(new Wire(this.tracker, readerOf(formula, "A wire"))),

    register: <T>(options: RegisterOptions<T>): Net<T> => {
      checkOptions("register()", options, [...STORAGE_OPTIONS, "next"]);
      if (typeof options.next !== "function") throw new TypeError("register() needs a function as its next option.");
      return this.storage(1, options, options.next);
    },

    pipeline: <T>(options: PipelineOptions<T>): Net<T> => {
      checkOptions("pipeline()", options, [...STORAGE_OPTIONS, "stages", "input"]);
      const { stages } = options;
      if (!Number.isSafeInteger(stages) || stages < 0) {
        throw new RangeError(`A pipeline's stages must be a whole number, 0 or more, not ${show(stages)}.`);
      }
      const input = readerOf(options.input, "A pipeline's input");
      return stages === 0 ? this.parts.wire(input) : this.storage(stages, options, () => input());
    },

    onEdge: (options: EdgeOptions, action: () => void): void => {
      checkOptions("onEdge()", options, ["clock", "edge"]);
      this.domain(options).actions.push(action);
    },
  };

  /** Reacts to the inputs that have been set: level controls and edges first, and then all their results at once. */
  settle(): void {
    const { reactions, commits } = this;
    for (let round = 0; reactions.length > 0 || this.fired.length > 0; round++) {
      if (round === ROUNDS_TO_SETTLE) throw new Error("Its registers keep changing one another in zero time.");
      while (reactions.length > 0) (reactions.pop() as Reaction).run();
      if (this.fired.length > 0) this.takeEdges();
      while (commits.length > 0) (commits.pop() as Storage<unknown>).commit();
    }
  }

  private takeEdges(): void {
    const { fired } = this;
    for (let domain = 0; domain < fired.length; domain++) {
      const { storages } = fired[domain];
      for (let index = 0; index < storages.length; index++) storages[index].sample();
    }
    let acted = false;
    while (fired.length > 0) {
      const { actions } = fired.pop() as Domain;
      for (let index = 0; index < actions.length; index++) actions[index]();
      acted ||= actions.length > 0;
    }
    if (acted) for (const reader of this.readers) reader.invalidate();
  }

  private storage<T>(depth: number, options: StorageOptions<T>, next: (current: T) => T): Net<T> {
    if (!("initial" in options)) throw new TypeError("A register or pipeline needs an initial option, such as 0n.");
    const storage = new Storage(this.tracker, this.commits, depth, options, next);
    this.domain(options).storages.push(storage as Storage<unknown>);
    if (options.asyncClear !== undefined || options.asyncLoad !== undefined) {
      this.add(new LevelWatcher(this.tracker, this.reactions, storage as Storage<unknown>));
    }
    return storage;
  }

  private domain(options: EdgeOptions): Domain {
    const { clock, edge = "rising" } = options;
    if (typeof clock !== "object" || clock === null) {
      throw new TypeError(`A clock must be an input or another net, not ${show(clock)}.`);
    }
    if (edge !== "rising" && edge !== "falling")
      throw new RangeError(`edge is "rising" or "falling", not ${show(edge)}.`);
    const domain = this.domains[edge].get(clock) ?? new Domain(this.tracker, this.reactions, this.fired, options);
    this.domains[edge].set(clock, domain);
    return domain;
  }

  private add<T extends Reader>(reader: T): T {
    this.readers.push(reader);
    return reader;
  }
}
