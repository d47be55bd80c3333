// An oracle that keeps another one's answers, so that the same run can be taken again.

import { witnessOracle, type Oracle } from './oracle.ts';

export class Tape implements Oracle {
  readonly answers: bigint[] = [];

  constructor(private readonly source: Oracle) {}

  value(key?: string): bigint {
    return this.kept(this.source.value(key));
  }

  name(key?: string): string {
    return this.source.name(key);
  }

  byte(memory: string, offset: bigint): bigint {
    return this.kept(this.source.byte(memory, offset));
  }

  address(object: string): bigint {
    return this.kept(this.source.address(object));
  }

  rewound(): Oracle {
    return witnessOracle(this.answers);
  }

  private kept(answer: bigint): bigint {
    this.answers.push(answer);
    return answer;
  }
}
