// Two layers, 10 m by 6 m, with a borehole in the lower and a fault in the upper.
h = 1.5;
Point(1) = {0, 0, 0, h};  Point(2) = {10, 0, 0, h};  Point(3) = {10, 3, 0, h};
Point(4) = {10, 6, 0, h}; Point(5) = {0, 6, 0, h};   Point(6) = {0, 3, 0, h};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {6, 3};

Point(10) = {5, 1.5, 0, h}; Point(11) = {6, 1.5, 0, h / 2}; Point(12) = {5, 2.5, 0, h / 2};
Point(13) = {4, 1.5, 0, h / 2}; Point(14) = {5, 0.5, 0, h / 2};
Circle(11) = {11, 10, 12}; Circle(12) = {12, 10, 13}; Circle(13) = {13, 10, 14}; Circle(14) = {14, 10, 11};

Curve Loop(1) = {1, 2, -7, 6}; Curve Loop(2) = {11:14}; Plane Surface(1) = {1, 2};
Curve Loop(3) = {7, 3, 4, 5}; Plane Surface(2) = {3};

Point(20) = {3, 4, 0, h / 2}; Point(21) = {7, 5, 0, h / 2}; Line(20) = {20, 21};
Curve{20} In Surface{2};

Physical Surface("lower granite") = {1};
Physical Surface("pizarra añil") = {2};
Physical Curve("west") = {5, 6};
Physical Curve("wall") = {11:14};
Physical Curve("F1") = {20};
Physical Point("corner") = {4};
