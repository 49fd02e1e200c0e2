import { Table } from "../../components/Facts.js";
import { Display, Prose } from "../../components/Tex.js";
import { type Standing, StatusBadge } from "../../components/Theorem.js";

const STATUSES: [status: Standing, meaning: string, weak?: boolean][] = [
  ["explicit", "The statement holds as written, with its constant."],
  ["complete", "The list has every solution of the equation."],
  ["valid", "The checker has confirmed every step of a certificate."],
  ["explicit", "True, but its exponent is no smaller than Liouville’s.", true],
  ["finite", "Proved for every $q$ up to a stated bound. It says nothing of larger $q$."],
  ["incomplete", "The list has every solution up to a stated size. Larger ones are not ruled out."],
  [
    "asymptotic",
    "Every exponent above $\\kappa+1$ holds, with a constant that is effective but not computed. The search says this where Lemma 3 is silent.",
  ],
  [
    "assumed",
    "True provided that the $\\mathcal{C}_{m,n}$ and $\\log\\mathcal{D}_{m,n}$ which you supplied are valid.",
  ],
  ["none", "$E\\leq1$, so the method says nothing."],
  ["refuted", "The pair of constants fails the inequality that defines them."],
  ["undecided", "The pair of constants was neither proved nor found to fail."],
];

const DEPARTURES: [place: string, printed: string, here: string][] = [
  [
    "Theorems 3, 4",
    "$>c/|q|^{\\kappa+1}$",
    "$>1/(c\\,|q|^{\\kappa+1})$, as in Theorem 1. With so large a $c$, the printed form fails at $q=1$.",
  ],
  [
    "Theorems 3, 4",
    "$[b\\tan^2\\theta]$",
    "The nearest integer, which is what $|\\varepsilon|<1/2$ requires.",
  ],
  [
    "Theorem 4",
    "$\\tan^2(k\\pi/5)$ in the bracket",
    "$\\tan^2(2k\\pi/5)$, to agree with the rest of the theorem.",
  ],
  [
    "Theorem 4, $k=2$",
    "$\\sqrt{a_1b}\\tan(4\\pi/5)$, which is negative",
    "Its absolute value, the number that Theorem 1 yields. The measure is the same.",
  ],
  [
    "Theorem 4, $\\mathcal{N}_1$",
    "Two cases apply if 5 divides both $a_1$ and $a_2$",
    "$5^{5/4}$ then. If 5 divides only $a_1$, the closed form keeps 5, while Theorem 1 gains $5^{5/4}$.",
  ],
  [
    "Theorem 1",
    "Any $\\beta$, $\\gamma$ and $u_2$",
    "$\\beta\\sigma(\\gamma)\\neq\\sigma(\\beta)\\gamma$ and $u_2\\neq0$ are required. Otherwise $\\alpha$ is rational.",
  ],
  [
    "Theorems 1, 2",
    "$\\mathcal{C}_n$ and $\\mathcal{D}_n$, for every $m<n/2$ at once",
    "$\\mathcal{C}_{m,n}$ and $\\mathcal{D}_{m,n}$, for the one $m$ in use, unless they come from Lemma 3 for $n=4,5,7$.",
  ],
  [
    "Lemma 3",
    "Constants for all $m$",
    "Only for $m<n/2$, the range of their definition. A larger $m$ is carried over from $n-m$.",
  ],
  [
    "Lemma 3(d)",
    "$\\mathcal{C}_{13}=1.9\\cdot10^{13}$",
    "Used for $m=1$ only. At $m=3$, $r=674$ it is too small. Theorem 5 has $m=1$.",
  ],
  [
    "The search",
    "Success is $\\kappa<\\varphi(n)-1$",
    "$\\kappa<\\deg\\alpha-1$. The degree is often not $\\varphi(n)$: it is 4 for $n=4$, and 3 for $\\sqrt7\\tan(2\\pi/7)$.",
  ],
  [
    "The last table",
    "$g_1=2^4\\cdot11^3$ for $t=-77$",
    "$2^4\\cdot11^4$. The table’s $E$, $Q$ and $\\kappa$ agree with this value.",
  ],
  [
    "The last section",
    "Quotients counted from 1",
    "Counted from $a_0$, so the paper’s $a_{1311}$ is $a_{1310}$ here.",
  ],
];

const Paragraph = ({ children }: { children: string }) => (
  <p>
    <Prose>{children}</Prose>
  </p>
);

export function AboutView() {
  return (
    <article class="narrow-page prose">
      <h1>About the method</h1>
      <Paragraph>
        {
          "How close can a fraction $p/q$ come to an algebraic number $\\alpha$? An irrationality measure is an answer of the form"
        }
      </Paragraph>
      <Display>
        {
          "\\left|\\alpha-\\frac pq\\right|>\\frac1{c\\,|q|^{\\kappa+1}}\\quad\\text{for all integers $p$ and $q\\neq0$.}"
        }
      </Display>
      <h2>Liouville, Roth and the gap between them</h2>
      <Paragraph>
        {
          "Put $p/q$ into the minimal polynomial of $\\alpha$. The result is a fraction that is not 0, so it cannot be very small, and this gives $\\kappa=\\deg\\alpha-1$ with a constant that is easy to write down. That is Liouville’s theorem. At the other end, the convergents of $\\alpha$ come within $1/q^2$, so $\\kappa$ is never below 1."
        }
      </Paragraph>
      <Paragraph>
        {
          "Roth proved that every $\\kappa>1$ works, but his proof gives no way to find $c$. The constant matters: if each real root of a form has a measure that beats Liouville’s, with a known $c$, then its Thue equations can be solved. Measures that beat it by a useful margin are known for rather few numbers."
        }
      </Paragraph>
      <h2>Thue’s method</h2>
      <Paragraph>
        {
          "Hypergeometric polynomials approximate $w^{m/n}$ extremely well near $w=1$. If $\\alpha$ can be written through such a power, they give a sequence of fractions $p_r/q_r$ with $q_r$ of size $Q^r$ and $|q_r\\alpha-p_r|$ of size $E^{-r}$. When $E>1$, any $p/q$ differs from a suitable $p_r/q_r$ by at least $1/(qq_r)$, which keeps it away from $\\alpha$. The result is $\\kappa=\\log Q/\\log E$."
        }
      </Paragraph>
      <Paragraph>
        {
          "Voutier applies this to the roots $\\sqrt{|t|}\\tan\\theta$ of $(x-\\sqrt t)^n+(x+\\sqrt t)^n$. There $w$ is near 1 when a fraction $a/b$ is near $\\tan^2\\theta$, so each $b$ gives a number, and the convergents of $\\tan^2\\theta$ give the best. Along them $\\kappa$ tends to $n/(8-n)$: to 1 for $n=4$, to $5/3$ for $n=5$, and to Liouville’s own 3 for $n=6$."
        }
      </Paragraph>
      <Paragraph>
        {
          "The paper’s Theorem 1 is this method for $w$ in a quadratic field, and Theorem 2 is its form for radicals. Theorem 3 and Theorem 4 are closed forms for $n=4$ and $n=5$, and Lemma 3 has constants for them. Press a name for its statement."
        }
      </Paragraph>
      <h2>Other numbers, and equations</h2>
      <Paragraph>
        {
          "Every cubic polynomial is a sum of two cubes, so the theorems reach many cubic numbers, and a measure passes on to $(A\\alpha+B)/(C\\alpha+D)$ and to $\\sqrt[k]\\alpha$. The page searches these routes for a typed number, and falls back on Liouville’s bound. The theorem’s $c$ is huge, but for a slightly larger exponent the measure settles every large $q$, and the continued fraction settles the rest. That gives the best constant. A quadratic number has its best constant at the exponent 2, from the period of its continued fraction. A number with no gain also gets the best constant at the exponent 2 for a finite range of $q$."
        }
      </Paragraph>
      <Paragraph>
        {
          "A large solution of a Thue equation is a convergent of a real root, so a measure with an exponent below the form’s degree leaves finitely many to try. Where there is no such measure, units of the number field and linear forms in logarithms give the bound. No class group and no unproved hypothesis is used. If the field is too large, the list is only searched up to a stated size, and says so."
        }
      </Paragraph>
      <h2>The word on each result</h2>
      <dl class="statuses">
        {STATUSES.map(([status, meaning, weak]) => (
          <div key={meaning}>
            <dt>
              <StatusBadge status={status} weak={weak} />
            </dt>
            <dd>
              <Prose>{meaning}</Prose>
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">The package and the exports call a proved result “explicit”.</p>
      <h2>What a result rests on</h2>
      <p>
        The paper’s Theorems 1 and 2 are proved in full in the manual, in docs/theorems.md. The
        closed forms of its Theorems 3 and 4 are taken as given, and so are Chudnovsky’s limit and
        one bound from Bennett, Martin, O’Bryant and Rechnitzer,{" "}
        <cite>Explicit bounds for primes in arithmetic progressions</cite>. From that bound the{" "}
        <a href="#/denominators">constants are proved</a>, Lemma 3’s among them. A proof by units
        takes two other theorems: Matveev’s lower bound for linear forms in logarithms, as Bugeaud,
        Mignotte and Siksek state it, and Friedman’s lower bound for regulators. The large primes of
        a right side are proved by published tests. All else is exact, or proved by interval
        arithmetic. Digits before an ellipsis are true digits. In a statement the exponent and c are
        rounded up, and a numerator is rounded down, so that what you copy is true.
      </p>
      <Paragraph>
        {
          "As printed, the theorems ask for constants that serve every $m<n/2$ at once. The manual’s proof uses them only at the $m$ in hand. So a pair $\\mathcal{C}_{m,n}$, $\\mathcal{D}_{m,n}$ for that one $m$ is enough. Quote such a result with this remark, as the exports do."
        }
      </Paragraph>
      <h2>Where this departs from the printed paper</h2>
      <Table label="Departures from the paper" head={["Place", "As printed", "Here, and why"]}>
        {DEPARTURES.map((cells) => (
          <tr key={cells[1]}>
            {cells.map((cell) => (
              <td key={cell}>
                <Prose>{cell}</Prose>
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <p>
        You can <a href="#/denominators?m=3&n=13&r=674&upTo=1500">see the failure at r = 674</a> for
        yourself. The paper is Paul M. Voutier,{" "}
        <cite>Thue’s Fundamentaltheorem, II: Further Refinements and Examples</cite>.
      </p>
    </article>
  );
}
