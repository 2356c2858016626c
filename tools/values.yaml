# What each name in a check's `values` means. tools/manual.py finds the names and their rules.
Al: Longitudinal reinforcement required for torsion
Al_face: The part of Al that this face must provide
Al_min: Minimum Al
angle: Direction of the most compressed fibre, in degrees from +x
Aoh: Area inside the centreline of the closed stirrup
As_min: Minimum area, before the 4/3 exception
As_req: Area required for bending
At_s: At/s required for torsion, for one leg
Av_s: Av/s required for shear
bf: Effective flange width
bo: Length of the critical section
bslab: Width of slab over the column
c: Depth of the neutral axis
case: Case of Method 3, from 1 to 9
Cm: Factor for the shape of the moment diagram
contact: Fraction of the base that touches the soil
d: Effective depth
db: Bar diameter
Dc: Diameter of the core, to the outside of the spiral
dead: Immediate deflection under dead load
delta: Moment magnifier between the ends
delta_s: Moment magnifier for sway
demand: The dimension of the rib that is compared
e: Eccentricity out of the plane of the wall
e_max: Maximum eccentricity for the simplified method
EI: Flexural stiffness for buckling
eps_t: Net tensile strain in the extreme bar
fct: Tensile stress in the uncracked section
gamma_f: Fraction of the moment that flexure transfers
gamma_vx: Fraction of the moment about x that shear transfers
gamma_vy: Fraction of the moment about y that shear transfers
h_min: Minimum thickness for the simplified method
Icr: Moment of inertia of the cracked section
Ie: Effective moment of inertia under the total load
Ie_dead: Effective moment of inertia under dead load
Iut: Moment of inertia of the uncracked transformed section
Jx: Property of the critical section for the moment about x
Jy: Property of the critical section for the moment about y
klc_r: Slenderness ratio of a wall
klu_r: Slenderness ratio of a column
klu_r_limit: Ratio up to which slenderness may be neglected
Ktr: Transverse reinforcement index
ld_general: Development length by the general expression
ld_table: Development length by the simplified table
limit: The limit of that dimension of the rib
live: Immediate deflection from the variable loads
long_term: Additional long-term deflection
m: Short span over long span
M2: The larger end moment
M2_min: Minimum moment
Mc: Magnified moment
Mcr: Cracking moment
Mn: Nominal moment strength
Mnx: Nominal moment about x, at the eccentricity of the load
Mny: Nominal moment about y, at the eccentricity of the load
Msc_x: Moment about x at the centroid of the critical section
Msc_y: Moment about y at the centroid of the critical section
Mux: Factored moment about x
Muy: Factored moment about y
"n": Modular ratio
"N": Vertical service force on the soil, including weights
Pc: Critical buckling load
perimeter_over_180: The perimeter of the panel over 180
ph: Length of the centreline of the closed stirrup
phi: Strength reduction factor
phi_Pn_max: Maximum design axial strength
phi_Tcr: Design cracking torque
phi_Tn: Design torsional strength of the stirrups
phi_Vn_max: Maximum design shear strength of the section
Pn: Nominal axial strength, at the eccentricity of the load
psi_c: Factor for concrete strength in 318-19, and for cover in earlier editions
psi_e: Factor for coating
psi_o: Factor for the location of the hook
psi_r: Factor for confining reinforcement
Pu: Factored axial force
rho_t: Horizontal reinforcement ratio
rho_t_required: Horizontal reinforcement ratio required for shear
share: Fraction of the short bars that the central band requires
support_load: Mean factored load on the support
threshold: Shear above which minimum shear reinforcement is required
total: Immediate deflection under the total load
Tu: Factored torsional moment
ux: Shear along x over its design strength
uy: Shear along y over its design strength
Vc: Nominal shear strength of the concrete
vc: Nominal two-way shear stress of the concrete
Vs: Nominal shear strength of the reinforcement
vs: Nominal two-way shear stress of the reinforcement
Vs_max: Maximum Vs that the section allows
Vu: Factored shear
xg: x of the centroid of the critical section
xi: c/d
xp: x of the point of maximum stress
yg: y of the centroid of the critical section
yp: y of the point of maximum stress
gamma: The factor of a joint's shear strength.
Aj: The effective area of a joint.
