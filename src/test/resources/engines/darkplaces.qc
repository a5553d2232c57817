// A game with nothing in it but a player who looks the way that the cvar temp1 says.
entity self, other, world;
float time, frametime;
void end_sys_globals;
.string classname;
.vector origin, angles, v_angle, view_ofs;
.float fixangle, health, movetype;
void end_sys_fields;

float(string name) cvar = #45;

void() main = {};
void() StartFrame = {};
void() worldspawn = {};
void() SetNewParms = {};
void() SetChangeParms = {};
void() ClientConnect = {};
void() ClientDisconnect = {};
void() ClientKill = {};
void() PlayerPostThink = {};
void() PutClientInServer = { self.health = 100; self.view_ofs = '0 0 1'; };
void() PlayerPreThink = {
    local float view;
    view = cvar("temp1");
    self.angles = '0 -90 0' * view;
    if (view == 4) self.angles = '-90 0 0';
    if (view == 5) self.angles = '90 0 0';
    self.fixangle = 1;
};
