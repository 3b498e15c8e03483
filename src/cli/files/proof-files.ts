import { toClauses } from '../../encode/to-cnf.js';
import { writeCnf } from '../../formats/write/dimacs.js';
import { DratWriter } from '../../formats/write/drat.js';
import type { OutputFile } from '../../node/output-file.js';
import type { Problem } from '../../problem/problem.js';
import type { Prover } from '../../queries/solve/reasoner.js';
import type { ProofFlags } from '../flags/common.js';
import { fileAt } from './paths.js';
import { openSideFile } from './side-file.js';

/** A proof, and the CNF that it refutes where that is not the input. Both appear or neither. */
export class ProofFiles {
  private readonly log: DratWriter;
  private readonly proofFile: OutputFile;
  private cnf: { path: string; file: OutputFile; problem: Problem } | undefined;

  constructor(
    private readonly path: string,
    format: ProofFlags['proofFormat'],
    private readonly inputPath: string,
  ) {
    this.proofFile = this.open(path);
    this.log = new DratWriter(this.proofFile.write, format ?? 'binary');
  }

  /** With `refutesInput`, the problem is just the input's clauses, and needs no CNF of its own. */
  prover(refutesInput: boolean): Prover {
    const clausesFor = (problem: Problem): Problem => {
      // The engine's steps on domains follow from the direct encoding, so domains may stay.
      const clausal = problem.isClausal ? problem : toClauses(problem);
      if (!refutesInput) {
        this.includeCnfOf(clausal);
      }
      return clausal;
    };
    return { log: this.log, clausesFor };
  }

  private includeCnfOf(problem: Problem): void {
    // A device, such as /dev/null, has no place beside it.
    if (fileAt(this.path)?.isCharacterDevice()) {
      return;
    }
    const path = `${this.path}.cnf`;
    this.cnf = { path, file: this.open(path), problem };
  }

  /** Puts the files in place, and says where they are. */
  commit(): string {
    this.log.flush();
    if (this.cnf) {
      writeCnf(toClauses(this.cnf.problem), this.cnf.file.write);
      this.cnf.file.commit();
    }
    this.proofFile.commit();
    return `the proof is in ${this.path}${this.cnf ? `, and refutes ${this.cnf.path}` : ''}`;
  }

  /** Removes whatever was not committed. */
  discard(): void {
    this.proofFile.discard();
    this.cnf?.file.discard();
  }

  private open(path: string): OutputFile {
    return openSideFile(path, '--proof', this.inputPath);
  }
}
