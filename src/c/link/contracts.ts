// Adds the contracts of the functions that were reached to a program. They are lowered last, since what a contract has
// to say about globals depends on all that its function leads to.

import { cached } from '../../ir/cached.ts';
import { bodySymbol, inspectsObjects, needsRealPointers } from '../../ir/contracts.ts';
import { type Definition, isProcedure } from '../../ir/linked.ts';
import type { Global, Procedure, WrittenContract } from '../../ir/program.ts';
import { findContract, type Written } from '../contracts/find.ts';
import { ContractForms, type Surroundings } from '../contracts/forms.ts';
import { unsupported } from '../lower/graph.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Draft, Heading } from './draft.ts';
import { LIBRARY } from './library.ts';
import type { Linker } from './linker.ts';
import { symbolsIn } from './references.ts';

interface Found {
  written: Written;
  /** What the clauses refer to. */
  symbols: Set<string>;
  inspects: boolean;
}

export class Contracts {
  /** Those of the functions with a body. */
  readonly checked: WrittenContract[] = [];
  private readonly found = new Map<string, Found>();
  private readonly names: Set<string>;
  private readonly references = new Map<Definition, Set<string>>();

  constructor(private readonly linker: Linker) {
    this.names = new Set(linker.synopses.flatMap(({ contracted }) => contracted));
  }

  /** To be called for each definition that is reached. What its contract refers to is reached too. */
  symbolsFor(heading: Heading): string[] {
    const written = heading.origin && this.names.has(heading.name) && findContract(this.linker, heading);
    if (!written) return [];
    try {
      const forms = new ContractForms(written, heading.symbol);
      const { check, monitor } = forms.all();
      const symbols = symbolsIn([check.blocks, monitor.blocks, forms.trusted().blocks]);
      symbols.delete(bodySymbol(heading.symbol));
      this.found.set(heading.symbol, { written, symbols, inspects: forms.inspects });
      return [...symbols];
    } catch (error) {
      if (!(error instanceof NotModelled)) throw error;
      throw written.unit.tokens.syntaxError(written.clauses[0].start, `this contract needs ${error.message}`);
    }
  }

  /** Returns the procedures that it has made. */
  addTo(draft: Draft): Procedure[] {
    const [made, replacements]: Procedure[][] = [[], []];
    for (const [symbol, { written }] of this.found) {
      const procedure = draft.find(symbol) as Procedure;
      if (procedure.missing || procedure.source.origin === 'model') {
        const [standIn, body] = trusted(procedure, written);
        replacements.push(standIn, body);
        made.push(standIn);
      } else {
        const contract = this.contractOf(draft, procedure, written);
        this.checked.push(contract);
        made.push(contract.check, contract.monitor, ...(contract.standIn ? [contract.standIn] : []));
      }
    }
    for (const procedure of replacements) draft.put(procedure);
    return made;
  }

  private contractOf(draft: Draft, procedure: Procedure, written: Written): WrittenContract {
    const cone = this.coneOf(draft, [procedure.symbol]);
    const contract = new ContractForms(written, procedure.symbol, surroundingsIn(cone)).all();
    const isNarrow = (each: Definition): boolean => {
      const own = this.found.get(each.symbol);
      return own ? own.inspects || inspectsObjects(each) : needsRealPointers(each);
    };
    const helper = this.coneOf(draft, this.found.get(procedure.symbol)!.symbols).find(inspectsObjects);
    if (helper) {
      const message = `a contract that calls \`${helper.source.name}\`, which asks about the object of a pointer`;
      contract.check.blocks[0].instructions.unshift(unsupported(message, procedure.source.place));
    }
    return cone.some(isNarrow) ? { ...contract, standIn: undefined } : contract;
  }

  private coneOf(draft: Draft, symbols: Iterable<string>): Definition[] {
    const cone = new Set(Array.from(symbols, (symbol) => draft.find(symbol)!));
    for (const definition of cone) for (const next of this.referencesOf(definition)) cone.add(draft.find(next)!);
    return [...cone];
  }

  private referencesOf(definition: Definition): Set<string> {
    return cached(this.references, definition, () =>
      isProcedure(definition)
        ? symbolsIn(definition.blocks, new Set(this.found.get(definition.symbol)?.symbols))
        : symbolsIn(definition.cells),
    );
  }
}

/** A static local's symbol ends in that of its function. */
function surroundingsIn(cone: Definition[]): Surroundings {
  const owners = new Set([LIBRARY, ...cone.filter(isProcedure).map(({ symbol }) => symbol)]);
  const isHidden = ({ symbol }: Global): boolean => symbol.includes('@') && owners.has(symbol.replace(/^[^@]*@/, ''));
  const globals = cone.filter((each): each is Global => !isProcedure(each));
  globals.sort((a, b) => (a.symbol < b.symbol ? -1 : 1));
  return { named: globals.filter((each) => !isHidden(each)), hidden: globals.filter(isHidden) };
}

/** The stand-in, and the function with no body that gives it a result and has it listed. */
function trusted({ symbol }: Procedure, written: Written): Procedure[] {
  const forms = new ContractForms(written, symbol);
  const standIn = forms.trusted();
  const { parameters, result, registers, source } = standIn;
  const lists = written.clauses.some(({ keyword, items }) => keyword === 'assigns' && items.length > 0);
  const writes = lists ? 'writes only what `assigns` lists' : 'writes nothing';
  const promise = `it has no body, ${writes}${forms.isPure ? ', gives equal results for equal arguments' : ''}`;
  const body: Procedure = {
    symbol: bodySymbol(symbol),
    parameters,
    result,
    registers: registers.slice(0, parameters),
    blocks: [],
    missing: { writes: [] },
    source: { ...source, origin: 'user', trusted: `${promise} and meets \`ensures\`` },
  };
  return [standIn, body];
}
