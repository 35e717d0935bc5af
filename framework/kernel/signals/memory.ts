// A large memory stays in the simulator, where it costs nothing until the testbench looks.
import { maskOf } from "../bits.js";
import type { MemoryStore, SignalMember } from "../hierarchy.js";
import type { Kernel } from "../kernel.js";
import { type Logic, partOf, type Planes } from "../logic.js";
import type { PortState } from "../port-state.js";
import type { Port } from "../port.js";
import type { BaseTrigger } from "../tasks/trigger.js";
import type { EdgeKind } from "../triggers.js";
import { Access, refuse, TWO_STATES } from "./access.js";
import type { Selection } from "./selection.js";
import type { Elements } from "./signal-array.js";
import { ViewTrigger } from "./view-trigger.js";
import { DivisibleSignal } from "./views.js";

/** Adjacent words that are to be written, each under the same mask. */
interface Run {
  readonly first: number;
  readonly words: bigint[];
  readonly mask: bigint;
}

export class Memory implements Elements {
  readonly type: SignalMember["type"];
  readonly bulk = this;
  /** Changes whenever a word does that has been waited on. */
  readonly alarm: PortState;
  /** Written along with any word, so that the design reacts. */
  private readonly bell: PortState;
  private readonly number: number;
  private readonly whole: bigint;
  private pending: Run[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly member: SignalMember,
    private readonly storage: MemoryStore,
    ports: readonly Port[],
  ) {
    const { number, alarm, bell } = member.shared as NonNullable<SignalMember["shared"]>;
    this.type = member.type;
    this.whole = maskOf(member.type.width);
    this.number = number;
    this.alarm = kernel.stateOf(ports[alarm]);
    this.bell = kernel.stateOf(ports[bell]);
  }

  at(name: string, place: number): DivisibleSignal {
    return new Word(this.kernel, new WordAccess(this.kernel, this, this.member, place), {
      name,
      offset: 0,
      type: this.type,
    });
  }

  read(first: number, count: number): bigint[] {
    if (this.kernel.scheduler.ended)
      refuse(`read ${this.member.name}`, "the simulation has ended, and so large a memory with it");
    this.kernel.scheduler.countRead(this.alarm.port);
    return this.store.read(this.number, this.type.width, first, count);
  }

  write(name: string, first: number, words: readonly bigint[], mask = this.whole): void {
    const { kernel, bell } = this;
    if (kernel.scheduler.ended) refuse(`write to ${name}`, "the simulation has ended");
    if (this.member.shared?.isWritable !== true)
      refuse(`write to ${name}`, "the design drives it continuously, and would undo the write");
    const last = this.pending.at(-1);
    if (last === undefined) {
      kernel.beforeWrites.push(() => this.land());
      if (bell.pending === undefined) kernel.write(bell, (bell.port.value as bigint) ^ 1n);
    }
    if (words.length === 1 && last?.mask === mask && last.first + last.words.length === first)
      last.words.push(words[0]);
    else this.pending.push({ first, words: [...words], mask });
  }

  watch(place: number): void {
    this.store.watch(this.number, this.type.width, place);
  }

  /** A design that has fallen behind the testbench catches up first. */
  private get store(): MemoryStore {
    this.alarm.port.lag.noteRead();
    return this.storage;
  }

  private land(): void {
    const { store, number, type } = this;
    for (const { first, words, mask } of this.pending) {
      const before = mask === this.whole ? undefined : store.read(number, type.width, first, words.length);
      store.write(number, type.width, first, before?.map((word, at) => (word & ~mask) | words[at]) ?? words);
    }
    this.pending = [];
  }
}

class WordAccess extends Access {
  constructor(
    kernel: Kernel,
    readonly memory: Memory,
    member: SignalMember,
    readonly place: number,
  ) {
    super(kernel, memory.alarm, member, place);
  }

  get word(): bigint {
    return this.memory.read(this.place, 1)[0];
  }

  override drivenPort(action: string): Port {
    return refuse(action, "it is a word of a large memory");
  }

  override write(name: string, { value, unknown }: Planes, mask: bigint): void {
    if (unknown !== 0n) refuse(`write to ${name}`, TWO_STATES);
    this.memory.write(name, this.place, [value], mask);
  }
}

/** A word of such a memory, or a part of one. */
class Word extends DivisibleSignal {
  declare protected readonly access: WordAccess;

  override get value(): bigint {
    return (this.access.word & this.place) >> this.shift;
  }

  override set value(value: bigint) {
    this.writeLogic(this.toBits(value));
  }

  override get coming(): bigint {
    return this.value;
  }

  protected override get logic(): Logic | undefined {
    return partOf(this.access.word, this.offset, this.width);
  }

  protected override createEdge(kind: EdgeKind, count: number): BaseTrigger {
    const { access } = this;
    access.memory.watch(access.place);
    return new ViewTrigger(this.kernel, this.state, this.selection, kind, count, () => access.word);
  }

  protected override view(selection: Selection): DivisibleSignal {
    return new Word(this.kernel, this.access, selection);
  }
}
