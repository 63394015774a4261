/* Takes the place of NLopt's only LGPL part. Its algorithms, which rpat does not use, are refused.
 */
#define luksan_plis(...) NLOPT_INVALID_ARGS
#define luksan_plip(...) NLOPT_INVALID_ARGS
#define luksan_pnet(...) NLOPT_INVALID_ARGS
