/**
 * Tests and censoring of one series, before its moments are taken.
 *
 * <p>{@link Trend} and {@link Independence} test the assumption that the values are independent draws from one
 * distribution. Each test gives a {@link Significance}, or nothing where the series does not allow it.
 * {@link GrubbsBeck} and {@link Slips} flag single values, and a {@link CensoringRule} counts the smallest values that
 * partial moments leave out. Values must be finite, and no method changes the array that it is given.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Benjamini, Y. and Hochberg, Y. (1995). Controlling the false discovery rate: a practical and powerful approach
 *       to multiple testing. <i>Journal of the Royal Statistical Society B</i> 57, 289–300.
 *   <li>Cohn, T. A. et al. (2013). A generalized Grubbs-Beck test statistic for detecting multiple potentially
 *       influential low outliers in flood series. <i>Water Resources Research</i> 49, 5047–5058.
 *   <li>England, J. F. et al. (2018). <i>Guidelines for Determining Flood Flow Frequency: Bulletin 17C</i>. U.S.
 *       Geological Survey Techniques and Methods 4-B5.
 *   <li>Grubbs, F. E. and Beck, G. (1972). Extension of sample sizes and percentage points for significance tests of
 *       outlying observations. <i>Technometrics</i> 14, 847–854.
 *   <li>Iglewicz, B. and Hoaglin, D. C. (1993). <i>How to Detect and Handle Outliers</i>. ASQC Quality Press.
 *   <li>Kendall, M. G. (1975). <i>Rank Correlation Methods</i>. Griffin.
 *   <li>Khan, S. A. et al. (2017). Regional frequency analysis of extremes precipitation using L-moments and partial
 *       L-moments. <i>Advances in Meteorology</i>.
 *   <li>Ljung, G. M. and Box, G. E. P. (1978). On a measure of lack of fit in time series models. <i>Biometrika</i> 65,
 *       297–303.
 *   <li>Mann, H. B. (1945). Nonparametric tests against trend. <i>Econometrica</i> 13, 245–259.
 *   <li>Mann, H. B. and Whitney, D. R. (1947). On a test of whether one of two random variables is stochastically
 *       larger than the other. <i>Annals of Mathematical Statistics</i> 18, 50–60.
 *   <li>Pettitt, A. N. (1979). A non-parametric approach to the change-point problem. <i>Applied Statistics</i> 28,
 *       126–135.
 *   <li>Sen, P. K. (1968). Estimates of the regression coefficient based on Kendall's tau. <i>Journal of the American
 *       Statistical Association</i> 63, 1379–1389.
 *   <li>Wald, A. and Wolfowitz, J. (1940). On a test whether two samples are from the same population. <i>Annals of
 *       Mathematical Statistics</i> 11, 147–162.
 *   <li>Wald, A. and Wolfowitz, J. (1943). An exact test for randomness in the non-parametric case based on serial
 *       correlation. <i>Annals of Mathematical Statistics</i> 14, 378–388.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.screening;

import org.jspecify.annotations.NullMarked;
