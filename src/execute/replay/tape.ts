// An oracle that keeps another one's answers, so that the same run can be taken again.

import { witnessOracle, type Oracle } from './oracle.ts';

export class Tape implements Oracle {
  private readonly answers: bigint[] = [];

  constructor(private readonly source: Oracle) {}

  value(): bigint {
    return this.kept(this.source.value());
  }

  name(): string {
    return this.source.name();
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
