/**
 * Monte Carlo simulation of regions.
 *
 * <p>An {@link Experiment} says which regions to draw. From it, {@link HomogeneousRegions} gives the heterogeneity
 * measure H and the goodness-of-fit measure Z, and {@link Bootstrap} gives p-values for a fit at one site. For the
 * error of a growth curve, make a {@link Truth}, draw {@link SimulatedRegions} from it, and refit them with
 * {@link Accuracy}. {@link InterstationCorrelation} and {@link SpreadEstimate} estimate the correlation and
 * heterogeneity to simulate.
 *
 * <p>Repetitions run in blocks, side by side in arrays, so that the JIT vectorises the inner loops. Blocks run in the
 * caller's fork-join pool, and nothing depends on which thread takes which.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Blackman, D. and Vigna, S. (2021). Scrambled linear pseudorandom number generators. <i>ACM Transactions on
 *       Mathematical Software</i> 47(4), article 36.
 *   <li>Hosking, J. R. M. Reference manual of the R package lmomRFA, entry regsimq.
 *   <li>Hosking, J. R. M. and Wallis, J. R. (1997). <i>Regional Frequency Analysis: An Approach Based on L-Moments</i>.
 *       Cambridge University Press.
 *   <li>Knuth, D. E. <i>The Art of Computer Programming</i>, volume 3: <i>Sorting and Searching</i>.
 *   <li>Phipson, B. and Smyth, G. K. (2010). Permutation p-values should never be zero. <i>Statistical Applications in
 *       Genetics and Molecular Biology</i> 9, article 39.
 *   <li>Satterthwaite, F. E. (1946). An approximate distribution of estimates of variance components. <i>Biometrics
 *       Bulletin</i> 2, 110–114.
 *   <li>Steele, G. L., Lea, D. and Flood, C. H. (2014). Fast splittable pseudorandom number generators. <i>ACM SIGPLAN
 *       Notices</i> 49(10), 453–472.
 *   <li>Stute, W., González Manteiga, W. and Presedo Quindimil, M. (1993). Bootstrap based goodness-of-fit tests.
 *       <i>Metrika</i> 40, 243–256.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.simulation;

import org.jspecify.annotations.NullMarked;
