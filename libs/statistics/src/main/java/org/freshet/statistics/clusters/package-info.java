/**
 * Grouping points by their distance, to propose regions from the attributes of stations.
 *
 * <p>{@link Points} scales the attributes, splits a group by Ward's method, and refines groups by k-means. Hosking and
 * Wallis (1997, section 9.2.3) form regions with the same two methods. Commons Math has no Ward's method, and its
 * k-means takes no starting groups.
 *
 * <h2>References</h2>
 *
 * <ul>
 *   <li>Hosking, J. R. M. and Wallis, J. R. (1997). <i>Regional Frequency Analysis: An Approach Based on L-Moments</i>.
 *       Cambridge University Press.
 *   <li>Lloyd, S. P. (1982). Least squares quantization in PCM. <i>IEEE Transactions on Information Theory</i> 28,
 *       129–137.
 *   <li>Ward, J. H. (1963). Hierarchical grouping to optimize an objective function. <i>Journal of the American
 *       Statistical Association</i> 58, 236–244.
 * </ul>
 */
@NullMarked
package org.freshet.statistics.clusters;

import org.jspecify.annotations.NullMarked;
