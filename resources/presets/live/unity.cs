using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using UnityEngine;
using UnityEngine.Rendering;

namespace Sky_ID
{
    /// <summary>Plays a live sky: its day, its states and its wind, with the light, the ambient light and the fog.</summary>
    [RequireComponent(typeof(Light))]
    public sealed class LiveSky : MonoBehaviour
    {
        public TextAsset data;
        public Shader shader;

        [Tooltip("The time of day. Below 0, the sky starts at the hour at which it was exported."), Range(-1, 24)]
        public float hour = -1;

        [Tooltip("How many times as fast as a real clock the day passes. At 60 it takes 24 minutes.")]
        public float speed = 60;

        [Tooltip("Multiplies the speed of the clouds.")]
        public float wind = 1;

        [Tooltip("Metres at which the fog is complete. At 0 there is none.")]
        public float fogDistance = 500;

        [Tooltip("Multiplies the light and the ambient light.")]
        public float brightness = 1;

        [Serializable]
        public class Entry
        {
            public float hour;
            public string picture;
            public float[] values;
        }

        [Serializable]
        public class State
        {
            public string name, masks, flow;
            public Entry[] keys, frames;
        }

        [Serializable]
        public class Data
        {
            public float hour;
            public string state;
            public string[] names, sheets;
            public State[] states;
        }

        readonly Dictionary<string, ResourceRequest> pictures = new Dictionary<string, ResourceRequest>();
        readonly Dictionary<string, string> paths = new Dictionary<string, string>();
        readonly HashSet<string> wanted = new HashSet<string>();
        Data sky;
        State from, to, next;
        Material material;
        Vector4[] values;
        float fade, fadeSeconds, nextSeconds, cycles, played;
        // A float cannot add one frame of a slow clock to an hour.
        double clock;
        bool waiting = true;

        public IEnumerable<string> States => sky.states.Select(state => state.name);

        /// <summary>False while the pictures of the present hour and state load. Time then waits.</summary>
        public bool IsShown => !waiting;

        /// <summary>Fades to a state. If another fade is under way, this one follows it.</summary>
        public void SetState(string stateName, float seconds = 0)
        {
            next = Named(stateName);
            nextSeconds = seconds;
            if (seconds <= 0) to = null;
        }

        void Awake()
        {
            sky = JsonUtility.FromJson<Data>(data.text);
            from = Named(sky.state);
            values = new Vector4[sky.names.Length];
            if (hour < 0) hour = sky.hour;
            material = new Material(shader);
        }

        void OnDestroy()
        {
            wanted.Clear();
            UnloadUnwanted();
            Destroy(material);
        }

        void Update()
        {
            Advance(waiting ? 0 : Time.deltaTime);
            wanted.Clear();
            for (int index = 0; index < sky.sheets.Length; index++)
            {
                if (sky.sheets[index] != "") paths["sheet" + index] = sky.sheets[index];
            }
            Choose("from", from);
            Choose("to", to ?? from);
            wanted.UnionWith(paths.Values);
            foreach (string path in wanted.Where(path => !pictures.ContainsKey(path)))
            {
                pictures[path] = Resources.LoadAsync<Texture2D>(Path.ChangeExtension(path, null));
            }
            waiting = paths.Values.Any(path => !pictures[path].isDone);
            if (waiting) return;
            foreach (var sampler in paths) material.SetTexture(sampler.Key, (Texture)pictures[sampler.Value].asset);
            UnloadUnwanted();
            Show();
        }

        State Named(string stateName)
        {
            return Array.Find(sky.states, state => state.name == stateName)
                ?? throw new ArgumentException($"The sky has no state \"{stateName}\". It has: {string.Join(", ", States)}.");
        }

        void Advance(float seconds)
        {
            if ((float)clock != hour) clock = hour;
            clock = ((clock + seconds * speed / 3600.0) % 24 + 24) % 24;
            hour = (float)clock;
            played += seconds;
            cycles = Mathf.Repeat(cycles + seconds * wind * Value("strengths").y, 1);
            if (to == null && next != null)
            {
                to = next;
                next = null;
                fadeSeconds = nextSeconds;
                fade = 0;
            }
            if (to == null) return;
            fade = fadeSeconds > 0 ? fade + seconds / fadeSeconds : 1;
            if (fade < 1) return;
            from = to;
            to = null;
        }

        /// <summary>The place of the last entry that is no later than the hour.</summary>
        int IndexIn(Entry[] list)
        {
            int index = 0;
            while (index < list.Length - 2 && list[index + 1].hour <= hour) index++;
            return index;
        }

        float BlendIn(Entry[] list)
        {
            int index = IndexIn(list);
            return list.Length == 2 ? 0 : Mathf.InverseLerp(list[index].hour, list[index + 1].hour, hour);
        }

        /// <summary>The key that the clock reaches next is loaded ahead, so that the day does not stop for it.</summary>
        void Choose(string role, State state)
        {
            int index = IndexIn(state.keys), count = state.keys.Length - 1;
            paths[role + "Earlier"] = state.keys[index].picture;
            paths[role + "Later"] = state.keys[index + 1].picture;
            paths[role + "Masks"] = state.masks;
            paths[role + "Flow"] = state.flow;
            if (speed != 0) wanted.Add(state.keys[(index + (speed > 0 ? 2 : count - 1)) % count].picture);
        }

        void UnloadUnwanted()
        {
            foreach (string path in pictures.Keys.Where(key => !wanted.Contains(key) && pictures[key].isDone).ToList())
            {
                Resources.UnloadAsset(pictures[path].asset);
                pictures.Remove(path);
            }
        }

        /// <summary>Moves the values toward those of a state at the present hour.</summary>
        void MixIn(State state, float share)
        {
            int index = IndexIn(state.frames);
            float blend = BlendIn(state.frames);
            float[] a = state.frames[index].values, b = state.frames[index + 1].values;
            for (int at = 0; at < a.Length; at += 3)
            {
                Vector4 frame = Vector4.Lerp(new Vector4(a[at], a[at + 1], a[at + 2]), new Vector4(b[at], b[at + 1], b[at + 2]), blend);
                values[at / 3] = Vector4.Lerp(values[at / 3], frame, share);
            }
        }

        Vector4 Value(string valueName) => values[Array.IndexOf(sky.names, valueName)];

        Color ColorOf(string valueName, float gain)
        {
            Vector4 rgb = Value(valueName) * Mathf.LinearToGammaSpace(gain);
            return new Color(rgb.x, rgb.y, rgb.z);
        }

        void Show()
        {
            float faded = to == null ? 0 : fade;
            MixIn(from, 1);
            if (faded > 0) MixIn(to, faded);
            material.SetVector("blends", new Vector4(BlendIn(from.keys), BlendIn((to ?? from).keys), faded));
            material.SetVector("motion", new Vector4(cycles, wind == 0 ? 0 : 1, played));
            material.SetVectorArray("values", values);
            RenderSettings.skybox = material;

            // The built-in pipeline takes intensities with gamma.
            float strength = brightness * Value("strengths").x;
            Light keyLight = GetComponent<Light>();
            keyLight.intensity = GraphicsSettings.lightsUseLinearIntensity ? strength : Mathf.LinearToGammaSpace(strength);
            keyLight.color = ColorOf("lightColor", 1);
            transform.rotation = Quaternion.LookRotation(-(Vector3)Value("light"));
            RenderSettings.sun = keyLight;

            RenderSettings.ambientMode = AmbientMode.Trilight;
            RenderSettings.ambientSkyColor = ColorOf("ambientSky", brightness);
            RenderSettings.ambientEquatorColor = ColorOf("ambientEquator", brightness);
            RenderSettings.ambientGroundColor = ColorOf("ambientGround", brightness);
            ShowFog();
        }

        /// <summary>The fog follows the camera's heading, so that it is orange only toward a sunset.</summary>
        void ShowFog()
        {
            Vector3 ahead = Camera.main == null ? Vector3.zero : Camera.main.transform.forward;
            Vector4 fog = Value("fog") + ahead.x * Value("fogRight") + ahead.z * Value("fogFront");
            fog = Vector4.Min(Vector4.Max(fog, Vector4.zero), Vector4.one);
            RenderSettings.fog = fogDistance > 0;
            material.SetVector("horizonFog", new Vector4(fog.x, fog.y, fog.z, RenderSettings.fog ? 1 : 0));
            RenderSettings.fogMode = FogMode.Linear;
            RenderSettings.fogColor = new Color(fog.x, fog.y, fog.z);
            RenderSettings.fogStartDistance = fogDistance / 10;
            RenderSettings.fogEndDistance = fogDistance;
        }
    }
}
